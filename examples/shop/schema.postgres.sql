CREATE TABLE categories (
  id bigserial PRIMARY KEY,
  name varchar(40) NOT NULL UNIQUE,
  parent_id bigint REFERENCES categories
);

CREATE TABLE products (
  id bigserial PRIMARY KEY,
  sku varchar(12) NOT NULL UNIQUE,
  name varchar(80) NOT NULL,
  price decimal(8, 2) NOT NULL CONSTRAINT price_is_positive CHECK (price > 0),
  category_id bigint NOT NULL REFERENCES categories
);

CREATE TABLE customers (
  id bigserial PRIMARY KEY,
  email varchar(80) NOT NULL UNIQUE,
  default_address_id bigint,
  created_at timestamp(6) NOT NULL
);

CREATE TABLE addresses (
  id bigserial PRIMARY KEY,
  customer_id bigint NOT NULL REFERENCES customers,
  city varchar(40) NOT NULL,
  postcode varchar(10) NOT NULL
);

ALTER TABLE customers ADD FOREIGN KEY (default_address_id) REFERENCES addresses;

CREATE TABLE orders (
  id bigserial PRIMARY KEY,
  customer_id bigint NOT NULL REFERENCES customers,
  placed_on date NOT NULL,
  paid boolean NOT NULL DEFAULT false
);

CREATE TABLE line_items (
  id bigserial PRIMARY KEY,
  order_id bigint NOT NULL REFERENCES orders,
  product_id bigint NOT NULL REFERENCES products,
  quantity integer NOT NULL DEFAULT 1
);
