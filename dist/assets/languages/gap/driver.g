# Evaluates examples for docmend as GAP's own Test does. The request is one GAP expression on standard input.
# All names are local, so that examples see none of them.
CallFuncList(function()
  local request, replies, json, reply, isCapture, captureType, firstLineWith, evaluate, call, view,
        conditions, localNames, localBag, runDirective, runForValue, runStep, loadPackage, readFile, loaded,
        execsEarly, holds, step, name;

  request := EvalString(ReadAll(InputTextFile("*stdin*")));
  replies := OutputTextUser();
  SetPrintFormattingStatus(replies, false);

  json := function(value)
    local text, char;
    if IsRecord(value) then
      text := List(RecNames(value), key -> Concatenation(json(key), ":", json(value.(key))));
      return Concatenation("{", JoinStringsWithSeparator(text, ","), "}");
    fi;
    text := "\"";
    for char in value do
      if IntChar(char) < 32 or char in "\"\\" then
        Append(text, Concatenation("\\u00", HexStringInt(256 + IntChar(char)){[2, 3]}));
      else
        Add(text, char);
      fi;
    od;
    Add(text, '"');
    return text;
  end;

  reply := function(event, fields)
    fields.event := event;
    WriteAll(replies, Concatenation(request.marker, json(fields), "\n"));
  end;

  # A string stream that ends the session, and not the machine's memory, when an example floods it.
  isCapture := NewFilter("IsDocmendCapture");
  captureType := NewType(StreamsFamily, IsOutputTextStream and IsComponentObjectRep and isCapture);
  InstallMethod(WriteAll, [IsOutputTextStream and isCapture, IsString], function(stream, text)
    Append(stream!.text, text);
    if Length(stream!.text) > request.outputLimit then
      reply("flood", rec());
      ForceQuitGap(1);
    fi;
    return true;
  end);
  InstallMethod(PrintFormattingStatus, [IsOutputTextStream and isCapture], stream -> stream!.format);
  InstallMethod(SetPrintFormattingStatus, [IsOutputTextStream and isCapture, IsBool], function(stream, format)
    stream!.format := format;
  end);

  firstLineWith := function(text, start)
    return First(SplitString(text, "\n"), line -> PositionSublist(line, start) <> fail);
  end;

  evaluate := function(code, bag)
    local stream, errors, outcome, line;
    stream := Objectify(captureType, rec(text := "", format := true));
    errors := ERROR_COUNT;
    READ_STREAM_LOOP(InputTextString(code), stream, bag);
    outcome := rec(output := stream!.text);
    line := firstLineWith(outcome.output, "Syntax error: ");
    if line = fail and ERROR_COUNT > errors then
      line := firstLineWith(outcome.output, "Error, ");
    fi;
    if line <> fail then
      outcome.error := line;
    fi;
    return outcome;
  end;

  # Only the read loop captures errors along with the output, and it can reach a function only by name.
  call := function(action)
    BindGlobal("DOCMEND_ACTION", function()
      MakeReadWriteGlobal("DOCMEND_ACTION");
      UnbindGlobal("DOCMEND_ACTION");
      action();
    end);
    return evaluate("DOCMEND_ACTION();\n", false);
  end;

  view := function(value)
    local text, stream;
    text := "";
    stream := OutputTextString(text, false);
    CALL_WITH_STREAM(stream, ViewObj, [value]);
    CloseStream(stream);
    return text;
  end;

  # A letter for each condition so far: "t", "f", or "-" if it was not evaluated.
  conditions := "";
  localNames := [];
  localBag := false;

  # Newer versions run #@exec as they read the file, so that #@if can depend on it.
  execsEarly := ParseTestInput("#@exec 0\n", true, "").commands = [];

  holds := guard -> ForAll(guard, pair -> IsBound(conditions[pair[1] + 1])
                                          and conditions[pair[1] + 1] = String(pair[2])[1]);

  runDirective := function(data, code)
    local directive, value;
    directive := data.directive;
    if directive = "if" then
      # A condition that raises an error lets none of its branches run.
      while Length(conditions) <= data.index do
        Add(conditions, '-');
      od;
      value := EvalString(code);
      if not value in [true, false] then
        ErrorNoReturn("the condition of #@if must be true or false");
      fi;
      conditions[data.index + 1] := String(value)[1];
    elif directive = "refuse" then
      if not IsBound(data.after) or ForAny(data.after, holds) then
        ErrorNoReturn(data.message);
      fi;
    elif directive = "local" then
      Append(localNames, SplitString(code, "", ", \t"));
      localBag := CREATE_LOCAL_VARIABLES_BAG(JoinStringsWithSeparator(localNames, ","));
    elif data.early = execsEarly then
      Read(InputTextString(Concatenation(code, ";\n")));
    fi;
  end;

  runForValue := function(code)
    local display, outcome;
    display := rec();
    outcome := call(function()
      local result;
      # Each result holds: whether the statement ran, its value, and whether it ended with ;;
      result := Last(READ_ALL_COMMANDS(InputTextString(code), false, false, false));
      if result <> fail and result[1] and IsBound(result[2]) and not result[3] then
        display.("text/plain") := view(result[2]);
        if IsStringRep(result[2]) then
          display.("text/x-string") := result[2];
        fi;
      fi;
    end);
    outcome.display := display;
    return outcome;
  end;

  runStep := function(step)
    local data, outcome;
    data := rec(loads := false, quits := false);
    if IsBound(step.data) then
      for name in RecNames(step.data) do
        data.(name) := step.data.(name);
      od;
    fi;
    if IsBound(data.guard) and not holds(data.guard) then
      return rec(output := "", data := "skipped");
    elif IsBound(data.directive) then
      return call(function() runDirective(data, step.code); end);
    elif step.mode = "script" then
      return call(function() Read(InputTextString(Concatenation(step.code, "\n;\n"))); end);
    elif step.mode = "display" then
      return runForValue(Concatenation(step.code, "\n"));
    fi;
    outcome := evaluate(step.code, localBag);
    outcome.data := conditions;
    if data.quits and not IsBound(outcome.error) then
      ForceQuitGap(0);
    elif data.loads and "fail" in SplitString(outcome.output, "\n") then
      outcome.error := "a failure to load a package";
    fi;
    return outcome;
  end;

  loadPackage := function(info)
    local package;
    Read(info);
    package := GAPInfo.PackageInfoCurrent.PackageName;
    SetPackagePath(package, request.root);
    for name in UserPreference("PackagesToLoad") do
      if not LowercaseString(name) in List(UserPreference("PackagesToIgnore"), LowercaseString) then
        LoadPackage(name, false);
      fi;
    od;
    if LoadPackage(package, false) <> true then
      DisplayPackageLoadingLog(PACKAGE_INFO);
      ErrorNoReturn("the package ", package, " cannot be loaded");
    fi;
  end;

  # Declarations come before their implementations.
  readFile := function()
    local files;
    files := [request.file];
    if EndsWith(request.file, ".gd") or EndsWith(request.file, ".gi") then
      files := List("di", last -> Concatenation(request.file{[1 .. Length(request.file) - 1]}, [last]));
    fi;
    Perform(Filtered(files, IsReadableFile), Read);
  end;

  BreakOnError := false;
  AlwaysPrintTracebackOnError := false;
  # Inside the read loop these would return as if nothing had happened.
  for name in ["QuitGap", "QUIT_GAP"] do
    MakeReadWriteGlobal(name);
    UnbindGlobal(name);
    BindGlobal(name, function(status...) CallFuncList(ForceQuitGap, status); end);
  od;

  name := Filename([Directory(request.root)], "PackageInfo.g");
  if name <> fail then
    loaded := call(function() loadPackage(name); end);
    if IsBound(loaded.error) and request.origin = "code" then
      reply("ready", rec(error := loaded.error, trace := loaded.output));
      return;
    fi;
  elif IsBound(request.data) and request.data.readFile then
    # A file that needs others may fail half way; its examples then fail only if they need what it lacks.
    call(readFile);
  fi;

  SizeScreen([80, 24]);
  reply("ready", rec());
  for step in request.steps do
    reply("done", runStep(step));
  od;
end, []);
