// What the main thread can ask about itself. Workers and channels have no model.

node:worker_threads = {
  isInternalThread: false, // enumerable
  isMainThread: true, // enumerable
  threadId: 0, // enumerable
  threadName: "", // enumerable
  parentPort: null, // enumerable
  workerData: null, // enumerable
};
