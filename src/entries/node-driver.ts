throw new Error("the JavaScript driver is not built yet");
