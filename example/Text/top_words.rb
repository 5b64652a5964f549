# Counts the words on standard input and prints the ten commonest.

ARGF.read.downcase.scan(/[[:alpha:]]+/).tally.max_by(10) { |_, count| count }.each do |word, count|
  puts "#{count}\t#{word}"
end
