// The world outside the program.

// A run may not reach files, the network or other processes. An analysis goes on with the model.
function touchWorld(name) { // shared
  if (!$native.inAnalysis()) $unmodelled(name + ", which only an analysis models");
}
