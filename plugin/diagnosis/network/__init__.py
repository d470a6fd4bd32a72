"""What is wrong or unchecked in a least-squares adjustment."""
