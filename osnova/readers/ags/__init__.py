"""AGS4, the exchange format of ground investigations."""
