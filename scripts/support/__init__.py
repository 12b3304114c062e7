"""What the scripts that try platen on other crates share."""
