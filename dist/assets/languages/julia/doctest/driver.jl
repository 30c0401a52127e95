# Runs one session in Main. driver.ts writes the request; docs/drivers.md has the replies.
module DocmendDriver

import Base64, Logging, REPL

const OUT = stdout
const TEXT_TYPES = ["text/markdown", "text/html", "text/latex", "image/svg+xml"]
const BINARY_TYPES = ["image/png", "image/jpeg", "image/gif", "image/webp"]

function escaped(c::Char)
    isvalid(c) || return "\\ufffd"
    return c < ' ' || c == '"' || c == '\\' ? "\\u" * string(UInt32(c), base = 16, pad = 4) : string(c)
end
json(text::AbstractString) = "\"" * join(escaped(c) for c in text) * "\""
json(fields::AbstractDict) = "{" * join((json(key) * ":" * json(value) for (key, value) in fields), ",") * "}"

function representations(value)
    forms = Dict{String, String}()
    value === nothing && return forms
    forms["text/plain"] = repr("text/plain", value; context = :limit => true)
    value isa AbstractString && (forms["text/x-string"] = String(value))
    for mime in TEXT_TYPES
        showable(mime, value) && (forms[mime] = sprint(show, MIME(mime), value))
    end
    for mime in BINARY_TYPES
        showable(mime, value) && (forms[mime] = Base64.base64encode(show, MIME(mime), value))
    end
    return forms
end

# `invokelatest` sees the methods that the examples have defined since the driver started.
function perform(mode, code, reply)
    at_prompt = mode in ("prompt", "quiet")
    value = include_string(at_prompt ? REPL.softscope : identity, Main, code, "none")
    at_prompt && Core.eval(Main, :(global ans = $(QuoteNode(value))))
    if mode == "display"
        reply["display"] = Base.invokelatest(representations, value)
    elseif mode in ("prompt", "script") && value !== nothing
        Base.invokelatest(show, IOContext(OUT, :limit => true, :module => Main), MIME("text/plain"), value)
    end
end

function answer(marker, event, mode, code)
    reply = Dict{String, Any}("event" => event)
    try
        perform(mode, code, reply)
    catch caught
        # `include_string` wraps whatever the code throws.
        exception = caught isa LoadError ? caught.error : caught
        frames = stacktrace(catch_backtrace())
        reply["error"] = Base.invokelatest(sprint, showerror, exception)
        reply["trace"] = join(Iterators.takewhile(frame -> frame.func != :eval, frames), "\n")
    end
    Libc.flush_cstdio()
    print(OUT, marker, json(reply), "\n")
    flush(OUT)
end

function serve()
    fields = String[]
    while !eof(stdin)
        push!(fields, String(read(stdin, parse(Int, readline(stdin)))))
    end
    marker, package, preparation = fields
    push!(LOAD_PATH, package)
    answer(marker, "ready", "run", preparation)
    # From here on, warnings and log messages are output too.
    redirect_stderr(OUT)
    Logging.global_logger(Logging.ConsoleLogger(OUT))
    for at in 4:2:length(fields)
        answer(marker, "done", fields[at], fields[at + 1])
    end
end

end
