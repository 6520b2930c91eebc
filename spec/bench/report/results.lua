-- The rows that the benchmark measures, and the file of tab-separated values that keeps them.
local results = {}

-- What timing.c prints, and then the shares that tiers.c prints.
results.columns = {
  "section", "workload", "contender", "ns", "queries", "hit_share", "wrong_decisions",
  "wrong_values", "bytes", "inside", "deep", "beyond", "bounds", "tier_1", "tier_2", "tier_3",
}
results.tier_columns = {
  "section", "workload", "contender", "bounds", "tier_1", "tier_2", "tier_3",
}

local NAME_COLUMNS = 3

function results.parse(line, columns)
  local row, index = {}, 0
  for field in (line .. "\t"):gmatch("([^\t]*)\t") do
    index = index + 1
    row[columns[index]] = index <= NAME_COLUMNS and field or tonumber(field)
  end
  return row
end

function results.find(rows, section, workload, contender)
  for _, row in ipairs(rows) do
    if row.section == section and row.workload == workload and row.contender == contender then
      return row
    end
  end
end

function results.write(path, rows)
  local file = assert(io.open(path, "w"))
  file:write(table.concat(results.columns, "\t"), "\n")
  for _, row in ipairs(rows) do
    local fields = {}
    for index, column in ipairs(results.columns) do fields[index] = row[column] or "" end
    file:write(table.concat(fields, "\t"), "\n")
  end
  assert(file:close())
end

function results.read(path)
  local file = assert(io.open(path))
  local rows = {}
  file:read("*l")
  for line in file:lines() do rows[#rows + 1] = results.parse(line, results.columns) end
  file:close()
  return rows
end

return results
