# Description: Tries the greeting
print(1)
