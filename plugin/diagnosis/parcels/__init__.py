"""What is wrong with a parcel's calls, its shape or its place."""
