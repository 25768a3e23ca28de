"""A document's blocks in each form. Whatever the form, an author's text stays text."""
