@rem The npm scripts begin with "exec", so that a signal to npm reaches them. cmd.exe has no such word.
@%*
