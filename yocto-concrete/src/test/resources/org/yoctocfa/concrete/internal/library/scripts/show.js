function show(...cases) {
  for (const each of cases) {
    try {
      console.log(each());
    } catch (error) {
      console.log(error.name + ": " + error.message);
    }
  }
}

