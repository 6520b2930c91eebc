-- Reads a file with one wall a line: x0 y0 x1 y1. A # starts a comment.
-- A bad file ends the program, with a message.
local isect = require "isect"

local function fail(format, ...)
  io.stderr:write(format:format(...), "\n")
  os.exit(1)
end

-- The characters beyond ASCII that can stand in a list of numbers: as UTF-8, and by code.
local NO_BREAK_SPACE, MINUS_SIGN = "\194\160", "\226\136\146"
local ASCII_FOR = { [0xA0] = " ", [0x2212] = "-", [0xFEFF] = "" }

local function from_utf16(bytes, big_endian)
  return (bytes:gsub("(.)(.)", function(low, high)
    if big_endian then low, high = high, low end
    local code = high:byte() * 256 + low:byte()
    return code < 128 and low or ASCII_FOR[code] or "?"
  end))
end

local function decode(bytes)
  local mark = bytes:sub(1, 2)
  if mark == "\255\254" or mark == "\254\255" then return from_utf16(bytes, mark == "\254\255") end
  return (bytes:gsub("\239\187\191", ""):gsub(NO_BREAK_SPACE, " "):gsub(MINUS_SIGN, "-"))
end

local function read_text(path)
  local file, open_error = io.open(path, "rb")
  if not file then fail("%s", open_error) end
  local bytes, read_error = file:read("*a")
  file:close()
  if not bytes then fail("%s: %s", path, read_error) end
  local text = decode(bytes)
  if text:find("\0", 1, true) then fail("%s: this is not plain text; save it as UTF-8", path) end
  return (text:gsub("\r\n?", "\n"))
end

local function quote(word)
  return "'" .. word:sub(1, 40):gsub("%c", "?") .. "'"
end

local function parse_number(word)
  -- Some versions of tonumber would also take "nan" and "inf".
  local number = word:match("^[-+.%deE]+$") and tonumber(word)
  if number and math.abs(number) < math.huge then return number end
  local cause = number and "is too large" or "is not a number"
  if word:find(",") then
    cause = "has a comma; put spaces between numbers, and write decimals with a point"
  end
  return nil, quote(word) .. " " .. cause
end

-- What spreadsheets put in a cell that has no value.
local CELL_ERRORS = {}
for name in ([[
  #DIV/0! #N/A #NAME? #NULL! #NUM! #REF! #VALUE! #SPILL! #CALC! #FIELD! #BLOCKED! #BUSY! #CONNECT!
  #UNKNOWN! #PYTHON! #GETTING_DATA #ERROR!
]]):gmatch("%S+") do
  CELL_ERRORS[name] = true
end

-- Hashes fill a cell that is too narrow, and other languages have errors such as #WERT! and #NV.
local function may_be_cell_error(word)
  return word:find("^##+$") or word:find("^#[^%l]+[!?]$") or word:find("^#N[/.]?%u%.?$")
end

-- The first error in a row of a spreadsheet. A line that has any other words is no such row.
local function cell_error(line)
  local first, count = nil, 0
  for word in line:gmatch('[^%s,;"]+') do
    if CELL_ERRORS[word] or may_be_cell_error(word) then
      first = first or word
    elseif not parse_number(word) then
      return nil
    end
    count = count + 1
  end
  return (CELL_ERRORS[first] or count == 4) and first or nil
end

-- A segment; nothing for a line without numbers; or nil and what is wrong.
local function parse_wall(line)
  local cell = cell_error((line:gsub("%s#%s.*", "")))
  if cell then return nil, quote(cell) .. " is a spreadsheet's error, not a number" end
  local infinity = line:match("^[^#]*(1%.#[IJQRST]%u*)%f[^%a]") -- from an old Windows program
  if infinity then return nil, quote(infinity) .. " is not a number" end
  local numbers = {}
  for word in line:match("^[^#]*"):gmatch("%S+") do
    local number, problem = parse_number(word)
    if not number then return nil, problem end
    numbers[#numbers + 1] = number
  end
  if #numbers == 0 then return nil end
  if #numbers ~= 4 then return nil, "expected 4 numbers (x0 y0 x1 y1), found " .. #numbers end
  return isect.segment(numbers[1], numbers[2], numbers[3], numbers[4])
end

-- A scene of the walls, each under its line number.
return function(path)
  local walls, line_number = isect.scene(), 0
  for line in (read_text(path) .. "\n"):gmatch("([^\n]*)\n") do
    line_number = line_number + 1
    local wall, problem = parse_wall(line)
    if problem then fail("%s: line %d: %s", path, line_number, problem) end
    if wall then walls:add(line_number, wall) end
  end
  return walls
end
