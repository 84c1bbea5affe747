"""The core's own formats and commands, registered as any plugin's are."""
