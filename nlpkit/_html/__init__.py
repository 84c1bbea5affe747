"""Self-contained pages of trees. They hold no script, and all text in them is escaped."""
