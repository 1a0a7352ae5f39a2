"""The long-running bot: its daily job, its deliveries, and how it shows that it is well."""
