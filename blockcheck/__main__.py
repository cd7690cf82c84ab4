"""`python -m blockcheck`."""

from blockcheck.cli import main

if __name__ == "__main__":
    main()
