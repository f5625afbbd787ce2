"""What all members of concrete share: their strengths and bars, as drawings call them out."""
