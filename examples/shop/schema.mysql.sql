CREATE TABLE categories (
  id bigint AUTO_INCREMENT PRIMARY KEY,
  name varchar(40) NOT NULL UNIQUE,
  parent_id bigint,
  FOREIGN KEY (parent_id) REFERENCES categories (id)
);

CREATE TABLE products (
  id bigint AUTO_INCREMENT PRIMARY KEY,
  sku varchar(12) NOT NULL UNIQUE,
  name varchar(80) NOT NULL,
  price decimal(8, 2) NOT NULL,
  category_id bigint NOT NULL,
  FOREIGN KEY (category_id) REFERENCES categories (id),
  CONSTRAINT price_is_positive CHECK (price > 0)
);

CREATE TABLE customers (
  id bigint AUTO_INCREMENT PRIMARY KEY,
  email varchar(80) NOT NULL UNIQUE,
  default_address_id bigint,
  created_at datetime(6) NOT NULL
);

CREATE TABLE addresses (
  id bigint AUTO_INCREMENT PRIMARY KEY,
  customer_id bigint NOT NULL,
  city varchar(40) NOT NULL,
  postcode varchar(10) NOT NULL,
  FOREIGN KEY (customer_id) REFERENCES customers (id)
);

ALTER TABLE customers ADD FOREIGN KEY (default_address_id) REFERENCES addresses (id);

CREATE TABLE orders (
  id bigint AUTO_INCREMENT PRIMARY KEY,
  customer_id bigint NOT NULL,
  placed_on date NOT NULL,
  paid boolean NOT NULL DEFAULT false,
  FOREIGN KEY (customer_id) REFERENCES customers (id)
);

CREATE TABLE line_items (
  id bigint AUTO_INCREMENT PRIMARY KEY,
  order_id bigint NOT NULL,
  product_id bigint NOT NULL,
  quantity integer NOT NULL DEFAULT 1,
  FOREIGN KEY (order_id) REFERENCES orders (id),
  FOREIGN KEY (product_id) REFERENCES products (id)
);
