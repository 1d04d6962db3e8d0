// TeaVM's output only defines main(); this starts it.
importScripts("worker.js");

main([]);
