"""Forms, made from the input models, and what a change in one does to the job."""
