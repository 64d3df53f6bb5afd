a: shop
b: shop
