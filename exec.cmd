@rem For Windows alone: it lets `npm start` and the other scripts in package.json run under cmd.exe.
@rem They begin with the shell's `exec`, so that a signal to npm reaches Backline and npm waits for it to stop.
@rem cmd.exe has no such word, and looks for a program of that name in this folder. This one runs its arguments.
@%*
