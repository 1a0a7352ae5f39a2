"""The sections and pages that a seasonal disease has in place of those about EPG and totals."""
