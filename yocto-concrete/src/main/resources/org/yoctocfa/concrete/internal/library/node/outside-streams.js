// Streams that the outside feeds: sockets, pipes and the bodies of messages. To analyze a stream's
// code is costly, so it runs only for a call that reads. All else that may befall such a stream is
// said here directly, unless the program has replaced the methods that Node would call.

// From now on the stream may receive what `bytes` gives, end, fail or be closed.
function receiveFrom(stream, bytes, Usual) {
  stream.$bytes = bytes;
  whenever(() => {
    leaveInAnyState(stream._readableState);
    if (stream._writableState !== undefined) leaveWritableInAnyState(stream._writableState);
    if (maybe()) stream.emit("end");
    if (maybe()) stream.emit("resume");
    if (maybe()) stream.emit("error", outsideError());
    if (maybe()) return;
    if (Usual !== Socket) stream.emit("close");
    else if (maybe()) stream.emit("close", maybe());
    else if (maybe()) stream.emit("finish");
    else stream.emit("prefinish");
  });
  whenever(() => {
    if (isUsualStream(stream, Usual)) return;
    if (maybe()) stream.destroy(maybe() ? outsideError() : undefined);
    else if (maybe()) stream.push(maybe() ? bytes() : null);
    else if (maybe()) stream.resume();
    else stream.end?.();
  });
}

// The method `_read`. Some bytes may have come already.
function readFromOutside(size) {
  const bytes = this.$bytes;
  if (bytes === undefined) return;
  const push = () => this.push(maybe() ? bytes() : null);
  if (maybe()) push();
  whenever(push);
}

function isUsualStream(stream, Usual) {
  const usual = Usual.prototype;
  const reads = stream._read === usual._read && stream.push === usual.push && stream.resume === usual.resume;
  const writes = stream.write === usual.write && stream._write === usual._write && stream.end === usual.end;
  return reads && writes && stream.destroy === usual.destroy && stream._destroy === usual._destroy;
}

function leaveInAnyState(state) {
  state.length = anyCount();
  state.ended = state.endEmitted = state.dataEmitted = maybe();
  state.destroyed = state.closed = state.closeEmitted = state.errorEmitted = maybe();
  if (maybe()) state.flowing = maybe();
  if (maybe()) state.errored = outsideError();
}

function leaveWritableInAnyState(state) {
  state.length = anyCount();
  state.ending = state.ended = state.finished = state.needDrain = maybe();
  state.destroyed = state.closed = state.closeEmitted = state.errorEmitted = maybe();
  if (maybe()) state.errored = outsideError();
}

// A usual socket may close at any time anyway, so only the error is news.
function destroySocket(socket, error) {
  if (socket == null) return;
  if (!isUsualStream(socket, Socket)) {
    socket.destroy(error);
  } else if (error) {
    socket._readableState.errored = socket._writableState.errored = error;
    enqueueTick(() => socket.emit("error", error));
  }
}
