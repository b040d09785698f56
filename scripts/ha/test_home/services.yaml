furnish:
