# Makes this folder a project of its own, apart from the workspace.
ignoreScripts: true
