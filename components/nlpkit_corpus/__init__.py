"""Tables, TEI, vertical and other corpus formats, and tree search."""
