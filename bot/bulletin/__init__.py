"""The bulletin. `contents.py` decides what it says, and `web_page.py` and `pdf.py` lay that out."""
