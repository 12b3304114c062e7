CREATE TABLE customers (
    id BIGINT PRIMARY KEY, name VARCHAR(120) NOT NULL, email VARCHAR(255) UNIQUE,
    country CHAR(2) DEFAULT 'NZ', created_at TIMESTAMP NOT NULL
);
CREATE TABLE orders (
    id BIGINT PRIMARY KEY, customer_id BIGINT NOT NULL, status VARCHAR(16) NOT NULL,
    total DECIMAL(12, 2) CHECK (total >= 0), placed_at TIMESTAMP,
    CONSTRAINT orders_customer FOREIGN KEY (customer_id) REFERENCES customers (id)
);
CREATE INDEX orders_by_customer ON orders (customer_id, placed_at DESC);
ALTER TABLE orders ADD COLUMN coupon VARCHAR(32);

INSERT INTO customers (id, name, email, country)
VALUES (1, 'Harbour Books', 'orders@books.example', 'NZ'), (2, 'Baker''s Corner', NULL, 'IE');
UPDATE orders SET status = 'shipped', total = total - 4.50 WHERE id = 1042 AND status <> 'cancelled';
DELETE FROM sessions WHERE expires_at < CURRENT_TIMESTAMP OR customer_id IS NULL;

SELECT * FROM customers WHERE id = 17;
SELECT id, name, email FROM customers WHERE email LIKE '%@books.example' ORDER BY name LIMIT 20 OFFSET 40;
SELECT COUNT(*) FROM orders WHERE status IN ('new', 'paid', 'packed');
SELECT c.name, COUNT(o.id) AS orders, SUM(o.total) AS spent
FROM customers AS c LEFT JOIN orders AS o ON o.customer_id = c.id
WHERE o.placed_at BETWEEN '2024-01-01' AND '2024-12-31'
GROUP BY c.name HAVING SUM(o.total) > 1000 ORDER BY spent DESC;
SELECT p.sku, p.title,
    CASE WHEN s.units = 0 THEN 'sold out' WHEN s.units < 10 THEN 'low' ELSE 'in stock' END AS level
FROM products AS p JOIN stock AS s USING (sku)
WHERE NOT EXISTS (SELECT 1 FROM recalls AS r WHERE r.sku = p.sku);
WITH monthly AS (
    SELECT EXTRACT(MONTH FROM placed_at) AS period, customer_id, SUM(total) AS spent
    FROM orders GROUP BY 1, 2
)
SELECT period, customer_id, RANK() OVER (PARTITION BY period ORDER BY spent DESC) AS place,
    CAST(spent / 1.15 AS DECIMAL(12, 2)) AS net
FROM monthly WHERE spent > (SELECT AVG(spent) FROM monthly);
SELECT email FROM customers WHERE country = 'IE' UNION ALL SELECT "Address" FROM newsletter;
