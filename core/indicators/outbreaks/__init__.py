"""What is usual for a notifiable disease, and how far its cases stand above that."""
