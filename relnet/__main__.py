from relnet.cli import main

main()
