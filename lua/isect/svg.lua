-- Draws shapes, scenes and the results of queries as an SVG picture.
local arguments = require "isect.svg.arguments"
local marks = require "isect.svg.marks"
local view = require "isect.svg.view"
local xml = require "isect.svg.xml"

local FONT_SIZE = 13
local LETTER_WIDTH = 0.6 * FONT_SIZE -- a guess, since the viewer picks the font
local LINE_HEIGHT = 16
local LABEL_GAP = 7

local svg = {}

---@class isect.svg.Style
---@field color? string Any SVG colour, for lines, dots and labels
---@field fill? string The colour of areas, by default `color`; or "none"
---@field opacity? number That of areas, from 0 to 1
---@field width? number That of lines, in pixels; dots grow with it
---@field dashed? boolean

---Items that share a style.
---@class isect.svg.Group: isect.svg.Style
---@field [integer] isect.svg.Item|false|nil
---@field label? string|number Written once, by the first shape in view
---@field keys? boolean Whether to label the shapes of scenes with their keys

---@alias isect.svg.Item isect.AnyShape|isect.Scene|isect.Hit|isect.svg.Group

---@class isect.svg.Options
---@field width? number In pixels; 640 by default
---@field height? number By default what the shapes need, up to the width
---@field bounds? isect.Box What to show; by default everything
---@field title? string|number For tooltips and screen readers
---@field background? string A colour, or "none"; white by default
---@field y_down? boolean In 2D, whether y grows downward, as on a screen
---@field view? "x"|"y"|"z"|"oblique"|isect.PointLike In 3D, the direction to look from
---@field up? "y"|"z" In 3D, the axis that points up; "z" by default

---@param mark isect.svg.Mark
---@param style isect.svg.Style
---@return string
local function mark_element(mark, style)
  if mark.dot then
    return xml.element("circle", {
      "cx", mark.x, "cy", mark.y, "r", 2 * style.width, "fill", style.color, "fill-opacity", 1,
      "stroke", "none",
    })
  elseif mark.axis then
    return xml.element("path", { "d", xml.stadium_data(mark.axis, mark.radius) })
  elseif mark.radius then
    return xml.element("circle", { "cx", mark.x, "cy", mark.y, "r", mark.radius })
  end
  return xml.element("path", {
    "d", xml.path_data(mark.chains, mark.closed), "fill", not mark.closed and "none",
  })
end

---@param lines string[]
---@param drawn isect.svg.Mark[]
---@param figure isect.svg.Figure
local function add_figure(lines, drawn, figure)
  local style = figure.style
  local width = figure.shape.kind == "mesh" and style.width / 4 or style.width
  lines[#lines + 1] = xml.open("g", {
    "stroke", style.color, "stroke-width", width, "stroke-dasharray", style.dashed and "6 6",
    "fill", style.fill or style.color, "fill-opacity", style.opacity,
  })
  for _, mark in ipairs(drawn) do lines[#lines + 1] = mark_element(mark, style) end
  lines[#lines + 1] = "</g>"
end

---A viewer would run the lines of one text element together.
---@param text string
---@return string[] lines
---@return integer letters How many the longest has
local function lines_of(text)
  local lines, most = {}, 0
  for line in text:gsub("\r\n?", "\n"):gsub("\n?$", "\n", 1):gmatch("([^\n]*)\n") do
    local _, letters = line:gsub("[^\128-\191]", "")
    lines[#lines + 1], most = line, math.max(most, letters)
  end
  return lines, most
end

---Centred on an area; above anything else, on the side that is clear; and always on the page.
---@param text string
---@param mark isect.svg.Mark
---@param color string
---@param page isect.svg.View
---@return string
local function label_elements(text, mark, color, page)
  local lines, letters = lines_of(text)
  local reach = math.min(letters * LETTER_WIDTH + LABEL_GAP, page.width) / 2
  local drop = (#lines - 1) * LINE_HEIGHT -- from the first line to the last
  local x, y = mark.x, mark.y + FONT_SIZE / 3 - drop / 2
  if not (mark.closed or mark.radius) then
    x, y = mark.x + (mark.rising and -reach or reach), mark.y - LABEL_GAP - drop
  end
  x = math.max(reach, math.min(x, page.width - reach))
  y = math.max(FONT_SIZE, math.min(y, page.height - FONT_SIZE / 2 - drop))
  for i, line in ipairs(lines) do
    local would_collapse = (" " .. line .. " "):find("[ \t][ \t]")
    lines[i] = xml.element("text", {
      "x", x, "y", y + (i - 1) * LINE_HEIGHT, "fill", color,
      "xml:space", would_collapse and "preserve",
    }, line)
  end
  return table.concat(lines, "\n")
end

---@param lines string[]
---@param figures isect.svg.Figure[]
---@param page isect.svg.View
---@return string[] labels Their elements, to go on top of all figures
local function add_figures(lines, figures, page)
  local labels, written = {}, {}
  for _, figure in ipairs(figures) do
    local drawn = marks.of(figure, page)
    if #drawn > 0 then
      add_figure(lines, drawn, figure)
      for _, label in ipairs(figure.labels) do
        if not written[label] then
          labels[#labels + 1] = label_elements(label.text, drawn[1], figure.style.color, page)
          written[label] = true
        end
      end
    end
  end
  return labels
end

---Draws the items in order, later ones on top.
---@param items isect.svg.Item
---@param options? isect.svg.Options
---@return string picture A whole SVG file, in UTF-8
function svg.render(items, options)
  local figures = arguments.figures(items)
  options = arguments.options(options, figures[1] and figures[1].shape.dim)
  local page = view.new(figures, options)
  local background = options.background or "white"

  local lines = {
    xml.open("svg", {
      "xmlns", "http://www.w3.org/2000/svg", "width", page.width, "height", page.height,
      "viewBox", ("0 0 %s %s"):format(xml.number(page.width), xml.number(page.height)),
      "fill-rule", "evenodd", "stroke-linecap", "round", "stroke-linejoin", "round",
    }),
  }
  if options.title then lines[#lines + 1] = xml.element("title", {}, options.title) end
  lines[#lines + 1] = xml.element("rect", { "width", "100%", "height", "100%", "fill", background })
  local labels = add_figures(lines, figures, page)
  if #labels > 0 then
    lines[#lines + 1] = xml.open("g", {
      "font-family", "sans-serif", "font-size", FONT_SIZE, "text-anchor", "middle",
      "stroke", background, "stroke-width", 3, "paint-order", "stroke",
    })
    lines[#lines + 1] = table.concat(labels, "\n") .. "\n</g>"
  end
  return table.concat(lines, "\n") .. "\n</svg>\n"
end

return svg
