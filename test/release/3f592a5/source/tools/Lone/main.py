# Description: Stands alone
print(1)
