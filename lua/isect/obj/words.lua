-- Reads single words of an OBJ file. No pattern here takes more than linear time on a long word.
local words = {}

local LONGEST_NUMBER = 2000 -- any double can be written out in full in 1,077 characters
local LARGEST_EXPONENT = 9999 -- as good as infinite, and every Lua reads it
local LARGEST_INDEX = 2 ^ 31 - 1

---A word as a message shows it: short, and safe to print.
---@param word string
---@return string
function words.quote(word)
  local shown = word:sub(1, 24):gsub("[^!-~]", function(byte) return "\\" .. byte:byte() end)
  return "'" .. shown .. (#word > 24 and "...'" or "'")
end

---@param word string
---@return nil
---@return string cause
local function not_a_number(word)
  if word:find(",", 1, true) then
    return nil, words.quote(word) ..
      " has a comma: write a decimal comma as a point, and put only spaces between numbers"
  end
  return nil, words.quote(word) .. " is not a number"
end

---@param word string
---@return number? value The nearest double
---@return string? cause
function words.number(word)
  if #word > LONGEST_NUMBER then return nil, words.quote(word) .. " is too long for a number" end
  local sign, whole, fraction, rest = word:match("^([+-]?)(%d*)%.?(%d*)(.*)")
  local exponent = rest == "" and 0 or tonumber(rest:match("^[eE]([+-]?%d+)$") or "")
  if not exponent or #whole + #fraction == 0 then return not_a_number(word) end
  if exponent > LARGEST_EXPONENT then exponent = LARGEST_EXPONENT end
  if exponent < -LARGEST_EXPONENT then exponent = -LARGEST_EXPONENT end
  -- With no decimal point left in it, the locale has no say in how the text is read.
  local value = tonumber(sign .. whole .. fraction .. "e" .. exponent - #fraction)
  if math.abs(value) == math.huge then return nil, words.quote(word) .. " is too large" end
  return value
end

---The mesh has no use for vt and vn, so they may be anything that cannot hide a corner or a line.
---@param text string What follows the vertex in a corner
---@return boolean
local function is_tail(text)
  local normal = text:match("^/[^/,;]*(.*)")
  if not normal or text:find("[%d/][vf]$") then return false end
  return normal == "" or normal:find("^/[^/,;]*/*$") ~= nil
end

---Reads the corner of a face: v, v/vt, v//vn or v/vt/vn.
---@param word string
---@return string? digits Those of v, with their sign
---@return string? cause
function words.corner(word)
  local digits, rest = word:match("^([+-]?%d+)(.*)")
  if not digits or rest ~= "" and not is_tail(rest) then
    return nil, words.quote(word) .. " is not a corner such as 7, 7/2, 7//5 or 7/2/5"
  end
  return digits
end

---@param digits string
---@param vertex_count integer How many vertices came before it
---@return integer? vertex Counted from the start of the file; it may be yet to come
---@return string? cause
function words.vertex(digits, vertex_count)
  local index = tonumber(digits) or math.huge
  if index == 0 then return nil, "vertex 0 does not exist: vertices count from 1" end
  if index > LARGEST_INDEX then return nil, words.quote(digits) .. " is too large for an index" end
  if index < -vertex_count then
    return nil, ("%s counts back past the first vertex: %d came before this line")
      :format(words.quote(digits), vertex_count)
  end
  return index > 0 and index or vertex_count + 1 + index
end

return words
