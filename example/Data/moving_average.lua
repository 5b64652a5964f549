-- Description: Smooths a stream of numbers over a sliding window
-- Tags: queue
-- Level: Advanced

return function(size)
  local window, sum = {}, 0
  return function(value)
    table.insert(window, value)
    sum = sum + value - (#window > size and table.remove(window, 1) or 0)
    return sum / #window
  end
end
