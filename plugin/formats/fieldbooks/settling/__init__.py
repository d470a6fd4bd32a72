"""What is settled once a whole file is read: which stations are known, the frame, and heights entered late."""
