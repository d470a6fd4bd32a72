"""What is wrong or unchecked in classical traverses."""
