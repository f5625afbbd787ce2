"""`python -m calcreport`."""

from calcreport.cli import main

if __name__ == "__main__":
    main()
