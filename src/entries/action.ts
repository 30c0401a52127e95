throw new Error("the action is not built yet");
