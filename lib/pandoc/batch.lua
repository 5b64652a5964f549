-- Renders many pages in one pandoc process, with the bytes that a call per page would give.
-- It reads the file `jobs`, a row of "length\ntext": a separator, then for each page a template name,
-- a reader, a metadata file and the Markdown. For each page it prints "+" and the HTML, or "!", and the separator.

local function memoized(compute)
  return setmetatable({}, { __index = function(known, key)
    local value = compute(key)
    known[key] = value
    return value
  end })
end

local MARKUP = { [38] = "&amp;", [60] = "&lt;", [62] = "&gt;" }

local characters = memoized(function(code)
  return MARKUP[tonumber(code)] or utf8.char(tonumber(code))
end)

-- What pandoc's reader and writer together make of a string from literal.ts, far sooner.
local function html_of(literal)
  return ((literal .. "``{=html}"):gsub("([^`]*)`([^`]*)`{=html}", function(text, raw)
    return text:gsub("&#(%d+);", characters) .. raw
  end))
end

-- The metadata's strings hold no quote, colon or bracket, so its JSON turns into Lua token by token.
local lua_tokens = memoized(function(token)
  if token:sub(-1) == ":" then return "[" .. token:sub(1, -2) .. "]=" end
  return token:find("[&`]") and ("%q"):format(html_of(token:sub(2, -2))) or token
end)

local function variables_of(json)
  local lua = json:gsub("[%[%]]", { ["["] = "{", ["]"] = "}" }):gsub('"[^"]*":?', lua_tokens)
  return assert(load("return " .. lua, "metadata", "t", {}))()
end

local templates = memoized(function(name)
  local file = assert(io.open(name, "rb"))
  local text = file:read("a")
  file:close()
  return pandoc.template.compile(text, name)
end)

-- A metadata file's second line is the part that neighbouring pages share.
local shared_variables = memoized(function(line) return variables_of("{" .. line) end)

local function render(template, reader, metadata, markdown)
  local line_end = metadata:find("\n", 1, true)
  local variables = variables_of(metadata:sub(1, line_end) .. "}")
  for name, value in pairs(shared_variables[metadata:sub(line_end)]) do variables[name] = value end
  variables.pagetitle = "page" -- Silences a warning; a template that prints it is never batched.
  -- The process has a single page's flags, so its options are the right ones.
  local options = PANDOC_WRITER_OPTIONS
  options.template = templates[template]
  options.variables = variables
  return pandoc.write(pandoc.read(markdown, reader, PANDOC_READER_OPTIONS), "html5", options)
end

function Pandoc(empty)
  local jobs = assert(io.open("jobs", "rb"))
  local function field()
    local length = tonumber(jobs:read("l"))
    return length and (length > 0 and jobs:read(length) or "")
  end
  local page_end = field()
  for template in field do
    local done, html = pcall(render, template, field(), field(), field())
    io.stdout:write(done and "+" or "!", done and html or "", page_end)
    io.stdout:flush()
  end
  jobs:close()
  empty.meta.pagetitle = "none" -- Spares a warning, which pandoc prints slowly.
  return empty
end
