-- Fills many templates in one pandoc process, with the bytes that a call for each would give.
-- It reads the file `jobs`, a row of "length\ntext": a separator, then for each job a template's name, a reader,
-- the variables as a Lua table, and the Markdown. For each it prints "+" and the result, or "!", and the separator.

local templates = setmetatable({}, { __index = function(known, name)
  local file = assert(io.open(name, "rb"))
  local text = file:read("a")
  file:close()
  known[name] = pandoc.template.compile(text, name)
  return known[name]
end })

-- The shortcuts below pay off only for the bundled pandoc.
local is_bundled = pandoc.system.os == "wasi"

-- The HTML writer would parse pandoc's whole English translation file for each job, but needs only this one entry.
if is_bundled then
  pandoc.system.make_directory("translations")
  assert(io.open("translations/en-US.yaml", "wb")):write("Abstract: Abstract"):close()
end

local function render(template, reader, table_text, markdown)
  local variables = assert(load("return " .. table_text, "variables", "t", {}))()
  if is_bundled and reader == "" then return pandoc.template.apply(templates[template], variables):render() end
  variables.pagetitle = "page" -- Silences a warning; a template that prints it is never batched.
  -- The process was started with the same flags as a single page's call, so its writer options can be reused.
  local options = PANDOC_WRITER_OPTIONS
  options.template = templates[template]
  options.variables = variables
  local document = markdown == "" and pandoc.Pandoc({}) or pandoc.read(markdown, reader, PANDOC_READER_OPTIONS)
  return pandoc.write(document, "html5", options)
end

function Pandoc(empty)
  local jobs = assert(io.open("jobs", "rb"))
  local function field()
    local length = tonumber(jobs:read("l"))
    return length and (length > 0 and jobs:read(length) or "")
  end

  local job_end = field()
  for template in field do
    local done, html = pcall(render, template, field(), field(), field())
    io.stdout:write(done and "+" or "!", done and html or "", job_end)
    io.stdout:flush()
  end
  jobs:close()
  empty.meta.pagetitle = "none" -- Spares a warning, which pandoc prints slowly.
  return empty
end
