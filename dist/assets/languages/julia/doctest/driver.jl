# Evaluates examples as Documenter does: in one process, each scope in a new module below Main.
# request.ts writes the requests; docs/drivers.md has the replies.
module DocmendDriver

import Base64, Logging, Random, REPL

# Julia keeps these on descriptors of their own, so no redirection reaches them.
const IN = stdin
const OUT = stdout
const ERR = stderr
const IMAGE_TYPES = ["image/svg+xml", "image/png", "image/webp", "image/gif", "image/jpeg"]
const RICH_TYPES = vcat(["text/html", "text/latex", "text/markdown"], IMAGE_TYPES)
# Each preparation that has run, with its error or else an empty text.
const PREPARED = Dict{Any, String}()

# A list is "L", its length and a newline, then its items. A text is the same with "T" and its bytes.
function receive()
    header = readline(IN)
    count = parse(Int, header[2:end])
    return startswith(header, "L") ? Any[receive() for index in 1:count] : String(read(IN, count))
end

function escaped(c::Char)
    isvalid(c) || return "\\ufffd"
    return c < ' ' || c == '"' || c == '\\' ? "\\u" * string(UInt32(c), base = 16, pad = 4) : string(c)
end
json(text::AbstractString) = "\"" * join(escaped(c) for c in text) * "\""
json(fields::AbstractDict) = "{" * join([json(key) * ":" * json(fields[key]) for key in keys(fields)], ",") * "}"

function reply(session, event, fields = Dict())
    print(OUT, session.marker * json(Dict{String, Any}("event" => event, fields...)) * "\n")
    flush(OUT)
end

# `invokelatest` sees the methods that the examples have defined since the driver started.
function rendered(render, context, arguments...)
    buffer = IOBuffer()
    Base.invokelatest(render, IOContext(buffer, context...), arguments...)
    return String(take!(buffer))
end

# With an empty backtrace the message has no frames, yet comes from the method that the REPL would call.
message_of(exception, viewer) = rendered(showerror, [:module => viewer], exception, [])

function trace_of(pointers)
    frames = Iterators.takewhile(frame -> frame.func != :eval, stacktrace(pointers[1:min(length(pointers), 100)]))
    return Base.invokelatest(join, collect(frames), "\n")
end

# Gathers both streams and the log. Each call has its own logger, so `maxlog` counts anew.
function capture(action, printed, session)
    pipe = Pipe()
    Base.link_pipe!(pipe; reader_supports_async = true, writer_supports_async = true)
    # Before Julia 1.10, starting a task draws from the example's random numbers.
    generator = copy(Random.default_rng())
    reader = @async while !eof(pipe)
        write(printed, readavailable(pipe))
        position(printed) > session.limit && reply(session, "flood")
    end
    copy!(Random.default_rng(), generator)
    redirect_stdout(pipe.in)
    redirect_stderr(pipe.in)
    try
        yield()
        return Logging.with_logger(action, Logging.ConsoleLogger(pipe.in))
    finally
        redirect_stdout(OUT)
        redirect_stderr(ERR)
        close(pipe.in)
        wait(reader)
    end
end

function statements(code)
    text = code * "\n"
    found = Any[]
    cursor = 1
    while cursor < lastindex(text)
        statement, cursor = Meta.parse(text, cursor; raise = false)
        statement === nothing || push!(found, statement)
        Meta.isexpr(statement, [:error, :incomplete]) && break
    end
    return found
end

# A block runs statement by statement, so that a macro can follow the `using` that brings it.
function set_up(sandbox, mode, code)
    home = mode == "computed_in_main" ? Main : sandbox
    for part in (mode == "setup" ? statements(code) : vcat(include_string(home, code, "none")))
        Core.eval(sandbox, Meta.isexpr(part, :block) ? Expr(:toplevel, part.args...) : part)
    end
end

function evaluate(sandbox, mode, code, printed, session)
    value = nothing
    for statement in statements(code)
        expression = mode in ("prompt", "quiet") ? REPL.softscope(statement) : statement
        try
            value = capture(() -> Core.eval(sandbox, expression), printed, session)
        catch exception
            value = exception
            rethrow()
        finally
            mode == "script" || Core.eval(sandbox, Expr(:global, Expr(:(=), :ans, QuoteNode(value))))
        end
    end
    return value
end

function representations(value, plain)
    forms = Dict{String, Any}("text/plain" => plain)
    if value isa AbstractString
        forms["text/x-string"] = String(value)
    end
    for mime in filter(mime -> showable(mime, value), RICH_TYPES)
        forms[mime] = Base64.stringmime(MIME(mime), value)
    end
    return forms
end

# The sandbox reads as Main. In a doctest, what it defines has no prefix at all.
function disguised(text, sandbox, session)
    name = string(nameof(sandbox))
    bare = replace(text, "Main." * name => name)
    return replace(session.is_doctest ? replace(replace(bare, name * "." => ""), name * "," => "") : bare, name => "Main")
end

function answer(sandbox, mode, code, session)
    fields = Dict{String, Any}()
    printed = IOBuffer()
    viewer = session.is_doctest ? sandbox : Main
    try
        if mode in ("setup", "computed", "computed_in_main")
            set_up(sandbox, mode, code)
        else
            value = evaluate(sandbox, mode, code, printed, session)
            if value !== nothing && mode != "quiet"
                plain = rendered(show, [:module => viewer, :limit => true], MIME("text/plain"), value)
                if mode == "display"
                    fields["display"] = Base.invokelatest(representations, value, disguised(plain, sandbox, session))
                else
                    print(printed, plain)
                end
            end
        end
    catch exception
        fields["trace"] = disguised(trace_of(catch_backtrace()), sandbox, session) * session.remarks
        fields["error"] = disguised(message_of(exception, viewer), sandbox, session)
    end
    fields["output"] = disguised(String(take!(printed)), sandbox, session)
    reply(session, "done", fields)
end

# Its `include` starts from the working folder, as at the prompt.
function new_sandbox()
    name = "__sandbox_" * filter(isdigit, string(gensym())) * "__"
    body = ["using Base", "eval(code) = Core.eval($name, code)", "include(path) = Base.include($name, abspath(path))"]
    return include_string(Main, "baremodule $name\n" * join(body, "\n") * "\nend")
end

function prepare(file, line, code)
    return get!(PREPARED, (file, line, code)) do
        try
            task_local_storage(() -> include_string(Main, "\n"^(parse(Int, line) - 1) * code, file), :SOURCE_PATH, file)
            return ""
        catch exception
            return message_of(exception isa LoadError ? exception.error : exception, Main)
        end
    end
end

function run_request(marker, limit, kind, root, folder, preparations, scopes)
    cd(root)
    remarks = ""
    for (file, line, code, advice) in preparations
        fault = prepare(file, line, code)
        isempty(fault) && continue
        # Only code without which no example can run comes with advice.
        if advice != ""
            return reply((marker = marker,), "ready", Dict("error" => fault, "trace" => fault * "\n" * advice))
        end
        # An unknown name most likely comes from a statement that was left out.
        startswith(fault, "UndefVarError") && continue
        remarks *= "\nBefore the examples ran, $(basename(file)):$(line) raised " * first(split(fault, "\n"))
    end
    cd(folder)
    session = (marker = marker, limit = parse(Int, limit), is_doctest = kind == "doctest", remarks = remarks)
    reply(session, "ready")
    for (imports, steps) in scopes
        sandbox = new_sandbox()
        include_string(sandbox, imports)
        for (mode, code) in steps
            answer(sandbox, mode, code, session)
        end
    end
end

function serve()
    redirect_stdin(devnull)
    while !eof(IN)
        request = receive()
        run_request(request...)
        reply((marker = request[1],), "end")
    end
end

end
