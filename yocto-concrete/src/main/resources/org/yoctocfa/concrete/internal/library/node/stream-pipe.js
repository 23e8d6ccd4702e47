// `pipe` and `unpipe` of a readable stream.

function pipeStream(source, destination, options) { // per object
  const state = source._readableState;
  const ends = options?.end !== false && !destination._isStdio;
  let over = false;
  let awaitsDrain = false;
  const onEnd = () => {
    if (ends) destination.end();
    else source.unpipe(destination);
  };
  const onData = (chunk) => {
    try {
      if (destination.write(chunk) === false) hold();
    } catch (error) {
      destination.destroy(error);
    }
  };
  const hold = () => {
    if (!over && positionIn(state.pipes, destination) >= 0) {
      if (positionIn(state.awaitDrainWriters, destination) < 0) $append(state.awaitDrainWriters, destination);
      source.pause();
    }
    if (!awaitsDrain) destination.on("drain", onDrain);
    awaitsDrain = true;
  };
  const onDrain = () => {
    const at = positionIn(state.awaitDrainWriters, destination);
    if (at >= 0) $splice(state.awaitDrainWriters, at, 1, []);
    if (state.awaitDrainWriters.length === 0 && countListeners(source, "data") > 0) source.resume();
  };
  const onError = (error) => {
    source.unpipe(destination);
    destination.removeListener("error", onError);
    if (destination.listenerCount("error") > 0) return;
    const failing = destination._writableState || destination._readableState;
    if (failing && !failing.errorEmitted) failStream(destination, error, false);
    else destination.emit("error", error);
  };
  const onClose = () => {
    destination.removeListener("finish", onFinish);
    source.unpipe(destination);
  };
  const onFinish = () => {
    destination.removeListener("close", onClose);
    source.unpipe(destination);
  };
  const onUnpipe = (from, notice) => {
    if (from !== source || notice?.hasUnpiped !== false) return;
    notice.hasUnpiped = true;
    over = true;
    destination.removeListener("close", onClose);
    destination.removeListener("finish", onFinish);
    if (awaitsDrain) destination.removeListener("drain", onDrain);
    destination.removeListener("error", onError);
    destination.removeListener("unpipe", onUnpipe);
    source.removeListener("end", onEnd);
    source.removeListener("data", onData);
    // The other destinations must not wait for this one to drain.
    if (awaitsDrain && state.awaitDrainWriters.length > 0 && destination._writableState?.needDrain !== false) onDrain();
  };
  $append(state.pipes, destination);
  if (state.endEmitted) enqueueTick(onEnd);
  else source.once("end", onEnd);
  destination.on("unpipe", onUnpipe);
  source.on("data", onData);
  listenFirst(destination, "error", onError);
  destination.once("close", onClose);
  destination.once("finish", onFinish);
  destination.emit("pipe", source);
  if (destination.writableNeedDrain === true) hold();
  else if (!state.flowing) source.resume();
}

function unpipeStream(source, destination) { // per object
  const pipes = source._readableState.pipes;
  const leaving = [];
  if (destination) {
    const at = positionIn(pipes, destination);
    if (at < 0) return;
    $splice(pipes, at, 1, []);
    $append(leaving, destination);
  } else {
    while (pipes.length > 0) $append(leaving, removeElement(pipes, 0));
  }
  if (leaving.length > 0 && pipes.length === 0) source.pause();
  for (let i = 0; i < leaving.length; i++) $ownValue(leaving, i).emit("unpipe", source, { hasUnpiped: false });
}

function positionIn(list, element) {
  for (let i = 0; i < list.length; i++) {
    if ($ownValue(list, i) === element) return i;
  }
  return -1;
}
