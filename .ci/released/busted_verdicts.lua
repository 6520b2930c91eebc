-- An output handler for busted: writes a verdict for each spec to the file that VERDICTS names.
-- It does so at the very end, so a run that crashes leaves no file.
local function one_line(text)
  return (text:gsub("[^ -~]", function(byte) return ("\\%03d"):format(byte:byte()) end))
end

return function()
  local busted = require "busted"
  local handler = require "busted.outputHandlers.base"()
  local lines, uses, details = {}, {}, ""

  local function record(verdict, name)
    lines[#lines + 1] = ("%s: %s\n%s"):format(verdict, name, details)
    details = ""
  end

  -- An exemption is for one spec, so namesakes are numbered.
  local function unique_name(element)
    local name = one_line(handler.getFullName(element)):match("^ *(.-) *$")
    uses[name] = (uses[name] or 0) + 1
    return uses[name] == 1 and name or ("%s (%d)"):format(name, uses[name])
  end

  local function on_fault(element, _, message)
    details = details .. tostring(message):gsub("[^\n]+", "  %0") .. "\n"
    -- A fault outside a spec hides the specs after it, so it cannot be exempt.
    if element.descriptor ~= "it" then record("BROKEN", unique_name(element)) end
    return nil, true
  end
  busted.subscribe({ "failure" }, on_fault)
  busted.subscribe({ "error" }, on_fault)

  busted.subscribe({ "test", "end" }, function(element, _, status)
    record(({ success = "ok", pending = "skipped" })[status] or "FAILED", unique_name(element))
    return nil, true
  end)

  busted.subscribe({ "suite", "end" }, function()
    if #lines == 0 then record("BROKEN", "no spec ran") end
    local file = assert(io.open(os.getenv("VERDICTS"), "w"))
    file:write(table.concat(lines))
    file:close()
    return nil, true
  end)

  return handler
end
