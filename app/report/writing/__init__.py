"""From the content to pages: its layout, the PDF and the DOCX."""
