"""Work in pure pieces: on threads, on local processes, or on any executor."""
