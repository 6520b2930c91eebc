-- Tells colours from strings that no viewer would draw. The names and forms are those of CSS Color,
-- levels 4 and 5, and of paint in SVG.
local colors = {}

---@param words string
---@return table<string, true>
local function set_of(words)
  local set = {}
  for word in words:gmatch("%S+") do set[word] = true end
  return set
end

local NAMES = set_of [[
  aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond blue blueviolet
  brown burlywood cadetblue chartreuse chocolate coral cornflowerblue cornsilk crimson cyan darkblue
  darkcyan darkgoldenrod darkgray darkgreen darkgrey darkkhaki darkmagenta darkolivegreen darkorange
  darkorchid darkred darksalmon darkseagreen darkslateblue darkslategray darkslategrey darkturquoise
  darkviolet deeppink deepskyblue dimgray dimgrey dodgerblue firebrick floralwhite forestgreen
  fuchsia gainsboro ghostwhite gold goldenrod gray green greenyellow grey honeydew hotpink indianred
  indigo ivory khaki lavender lavenderblush lawngreen lemonchiffon lightblue lightcoral lightcyan
  lightgoldenrodyellow lightgray lightgreen lightgrey lightpink lightsalmon lightseagreen
  lightskyblue lightslategray lightslategrey lightsteelblue lightyellow lime limegreen linen magenta
  maroon mediumaquamarine mediumblue mediumorchid mediumpurple mediumseagreen mediumslateblue
  mediumspringgreen mediumturquoise mediumvioletred midnightblue mintcream mistyrose moccasin
  navajowhite navy oldlace olive olivedrab orange orangered orchid palegoldenrod palegreen
  paleturquoise palevioletred papayawhip peachpuff peru pink plum powderblue purple rebeccapurple
  red rosybrown royalblue saddlebrown salmon sandybrown seagreen seashell sienna silver skyblue
  slateblue slategray slategrey snow springgreen steelblue tan teal thistle tomato turquoise violet
  wheat white whitesmoke yellow yellowgreen

  accentcolor accentcolortext activetext buttonborder buttonface buttontext canvas canvastext field
  fieldtext graytext highlight highlighttext linktext mark marktext selecteditem selecteditemtext
  visitedtext activeborder activecaption appworkspace background buttonhighlight buttonshadow
  captiontext inactiveborder inactivecaption inactivecaptiontext infobackground infotext menu
  menutext scrollbar threeddarkshadow threedface threedhighlight threedlightshadow threedshadow
  window windowframe windowtext

  none transparent currentcolor context-fill context-stroke inherit initial unset revert
  revert-layer
]]

local HEX_LENGTHS = { [3] = true, [4] = true, [6] = true, [8] = true }
local UNITS = set_of "% deg grad rad turn"
local WITH_COMMAS = set_of "rgb rgba hsl hsla"
local WITH_CHANNELS = set_of "rgb rgba hsl hsla hwb lab lch oklab oklch"
local SPACES = set_of [[
  srgb srgb-linear display-p3 display-p3-linear a98-rgb prophoto-rgb rec2020 xyz xyz-d50 xyz-d65
  rec2100-pq rec2100-hlg rec2100-linear
]]
-- What these take is left to the viewer.
local OTHER_FUNCTIONS = set_of "color-mix light-dark contrast-color device-cmyk var env"

---@param word string
---@return boolean
local function is_channel(word)
  local rest = word:match("^[+-]?%d*%.%d+(.*)") or word:match("^[+-]?%d+(.*)")
  if not rest then return word == "none" end
  local unit = rest:match("^e[+-]?%d+(.*)") or rest
  return unit == "" or UNITS[unit] == true
end

---@param text string Such as "1, 2, 3, 0.5" or "1 2 3 / 0.5"
---@param commas? boolean Whether the first of those is allowed
---@return boolean
local function are_channels(text, commas)
  local form = text:gsub("%%", "%% "):gsub("[^%s,/]+", function(word)
    return is_channel(word) and "n" or "?"
  end):gsub("%s", "")
  return form == "nnn" or form == "nnn/n" or commas and (form == "n,n,n" or form == "n,n,n,n")
    or false
end

---@param name string
---@param inside string What is between its parentheses
---@return boolean
local function is_function(name, inside)
  if not (WITH_CHANNELS[name] or name == "color") then
    return OTHER_FUNCTIONS[name] == true and inside:find("%S") ~= nil
  end
  if inside:find("(", 1, true) or inside:find("^%s*from%s") then return true end -- it is computed
  if name ~= "color" then return are_channels(inside, WITH_COMMAS[name]) end
  local space, channels = inside:match("^%s*(%S+)(.*)")
  return space ~= nil and (space:sub(1, 2) == "--" or SPACES[space] and are_channels(channels))
    or false
end

---@param letter string
---@return string
local function to_lower(letter) return string.char(letter:byte() + 32) end -- in any locale

---@param text string
---@return boolean
function colors.is_valid(text)
  text = text:gsub("[A-Z]", to_lower)
  -- Escaping would not stop url(), which makes a viewer fetch a file; a backslash can disguise it.
  if text:find("url(", 1, true) or text:find("\\", 1, true) then return false end
  text = text:gsub("/%*.-%*/", " "):gsub("%sicc%-color%b()", ""):match("%S.*") or ""
  text = text:match(".*%S") or ""
  local digits = text:match("^#(%x+)$")
  if digits then return HEX_LENGTHS[#digits] == true end
  local name, call = text:match("^([a-z-]+)(%b())$")
  if name then return is_function(name, call:sub(2, -2)) end
  return NAMES[text] == true
end

return colors
