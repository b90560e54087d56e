"""What a new building does to the existing ones beside it."""
