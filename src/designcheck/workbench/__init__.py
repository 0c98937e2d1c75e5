"""`designcheck serve`. The server's process keeps the files; workers run the engine; `page/` only shows and asks."""
