from lightnet._command import main

main()
